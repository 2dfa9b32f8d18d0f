<script>
  import { QueryClientProvider } from '@tanstack/svelte-query'

  const { data, children } = $props()
</script>

<QueryClientProvider client={data.client}>{@render children()}</QueryClientProvider>
