<script lang="ts">
  let isOpen = $state(false);
  let todos = $state([{ id: 1, title: 'First' }]);
  const heard = $state({ holds: 0, swiped: 'none', screen: 'none', status: 0 });
</script>

<button id="toggle" onclick={() => (isOpen = !isOpen)}>Toggle</button>
<button id="add" onclick={() => (todos = [...todos, { id: 2, title: 'Second' }])}>Add</button>
<sinew-press-hold duration="0.1s" onsinew-hold={() => heard.holds++}><button id="hold">Hold</button></sinew-press-hold>
<sinew-swipe directions={['right']} onsinew-swipe={({ detail }) => (heard.swiped = detail.direction)}><p id="swipe">Swipe</p></sinew-swipe>
<sinew-breakpoint breakpoints={{ narrow: 0, wide: 600 }} onsinew-breakpoint-change={({ detail }) => (heard.screen = detail.name)}>
  {#if isOpen}<p class="child">Child</p>{/if}
</sinew-breakpoint>
<sinew-text id="greeting" expr="name" data={{ name: 'World' }}></sinew-text>
<sinew-bind data={{ todos }}>
  <template><ul><template each="todos" key="id"><li>{'{title}'}</li></template></ul></template>
  {#if isOpen}<p class="child">Child</p>{/if}
</sinew-bind>
<sinew-request src="pets.json" select="pets" params={{ kind: 'cat' }} onsinew-loaded={({ detail }) => (heard.status = detail.response.status)}>
  {#if isOpen}<p class="child">Child</p>{/if}
  <template><template each=""><p class="pet">{'{name}'}</p></template></template>
</sinew-request>
<output>{heard.holds} {heard.swiped} {heard.screen} {heard.status}</output>
