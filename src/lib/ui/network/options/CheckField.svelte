<script lang="ts">
  interface Props {
    label: string;
    hint: string;
    checked: boolean;
    onchange: (checked: boolean) => void;
  }
  const { label, hint, checked, onchange }: Props = $props();
  const id = $props.id();
</script>

<div>
  <label class="choice">
    <input type="checkbox" aria-describedby={id} bind:checked={() => checked, onchange} />
    {label}
  </label>
  <p {id} class="small muted">{hint}</p>
</div>
