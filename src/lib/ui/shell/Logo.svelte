<script lang="ts">
  const { size = 28 }: { size?: number } = $props();
</script>

<svg width={size} height={size} viewBox="0 0 64 64" aria-hidden="true">
  <rect width="64" height="64" rx="14" fill="#0b6b68" />
  <path
    d="M19 20 17 43 33 33ZM33 33l14-13M33 33l13 12"
    fill="none"
    stroke="#fff"
    stroke-width="3"
    stroke-linejoin="round"
  />
  <g fill="#fff">
    <circle cx="19" cy="20" r="5.5" /><circle cx="17" cy="43" r="5.5" /><circle
      cx="33"
      cy="33"
      r="6.5"
    />
  </g>
  <g fill="#f5c451"><circle cx="47" cy="20" r="5.5" /><circle cx="46" cy="45" r="5.5" /></g>
</svg>

<style>
  svg {
    flex: none;
  }
</style>
