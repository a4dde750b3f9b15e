<script lang="ts">
  import type { CsvOptions } from '$lib/formats/tables/write-csv';
  import Dialog from '../../kit/Dialog.svelte';
  import Field from '../../kit/Field.svelte';
  import CheckField from '../options/CheckField.svelte';

  interface Props {
    value: Required<CsvOptions>;
    onchange: (value: Required<CsvOptions>) => void;
    onclose: () => void;
  }
  const { value, onchange, onclose }: Props = $props();
</script>

<Dialog title="CSV settings" {onclose} onsubmit={onclose}>
  <Field label="Separator" hint="Desktop DNA writes a semicolon. R’s read.csv expects a comma.">
    <select
      class="input"
      bind:value={() => value.separator, (separator) => onchange({ ...value, separator })}
    >
      <option value=";">Semicolon</option>
      <option value=",">Comma</option>
    </select>
  </Field>
  <CheckField
    label="Decimal comma"
    hint="Writes 0,5 for 0.5, as spreadsheets expect in much of Europe."
    checked={value.decimalComma}
    onchange={(decimalComma) => onchange({ ...value, decimalComma })}
  />
  <CheckField
    label="Byte-order mark"
    hint="Makes Excel show accents and other scripts correctly."
    checked={value.bom}
    onchange={(bom) => onchange({ ...value, bom })}
  />
  {#snippet actions()}<button type="submit" class="button primary">Done</button>{/snippet}
</Dialog>
