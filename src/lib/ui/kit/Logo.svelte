<script lang="ts">
  import { asset } from '$app/paths';

  const { size = 28 }: { size?: number } = $props();
</script>

<img src={asset('/icons/icon.svg')} width={size} height={size} alt="" />

<style>
  img {
    flex: none;
  }
</style>
