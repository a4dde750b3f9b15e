<script lang="ts">
  import NetworkScreen from '$lib/ui/network/NetworkScreen.svelte';
  import { useSession } from '$lib/ui/session/session.svelte';

  const session = useSession();
</script>

<!-- Nothing that one coder may see stays on show for the next. -->
{#key session.viewpoint.coder}<NetworkScreen />{/key}
