import { $, bindFormat, bound, off, on, plugins, store, trace, trigger } from 'sinew-elements';
import type { Meta, Story } from './gallery/csf.js';

export default { title: 'Core' } satisfies Meta;

export const ListenerInspector: Story = {
  parameters: {
    description:
      'Use the pad, then pause a listener or remove it. The table comes from `bound()`, and the counts from `trace()`.',
    manual: 'listeners.md#finding-and-removing',
  },
  render: () => `
<button id="pad" class="card">Click, hover, type, hold or swipe here</button>
<sinew-bind>
  <template>
    <table>
      <thead><tr><th>Listener</th><th>Calls</th><th>On</th><th>Remove</th></tr></thead>
      <tbody>
        <template each="listeners" key="id">
          <tr data-sinew="{id}">
            <td><code>{type}#{name}</code></td>
            <td>{#root.calls[id]:0}</td>
            <td><input type="checkbox" .checked="enabled" aria-label="{name} is on"></td>
            <td><button class="quiet" aria-label="Remove {name}">✕</button></td>
          </tr>
        </template>
      </tbody>
    </table>
  </template>
</sinew-bind>`,
  play({ canvasElement }) {
    const types = 'click#tap.pad mouseenter#hover.pad keydown#key.pad pressHold#hold.pad swipe#flick.pad';
    for (const type of types.split(' '))
      on('#pad', type, (event, pad) => void (pad.textContent = `Heard ${event.type}`));

    const inspector = store({ listeners: bound('.pad'), calls: {} as Record<number, number> });
    canvasElement.querySelector('sinew-bind')!.data = inspector;
    trace('.pad', (_event, { id }) => (inspector.calls[id] = (inspector.calls[id] ?? 0) + 1));

    on(canvasElement, 'click', 'tr[data-sinew]', ({ target }, _row, id: number) => {
      if (target instanceof HTMLInputElement) bound(id)[0]!.enabled = target.checked;
      if (target instanceof HTMLButtonElement) off(id);
      inspector.listeners = bound('.pad');
    });
  },
};

export const ThirdPartyPlugin: Story = {
  name: 'Third-party plugin',
  parameters: {
    description: 'Load a plugin on demand, use its chain method, event and formatter, and remove it again.',
    manual: 'plugins.md',
    files: [{ path: 'stories/highlight-plugin.ts' }],
  },
  render: () => `
<sinew-bind class="stack">
  <template>
    <div class="cluster">
      <button id="load" ?disabled="plugin">Load</button>
      <button id="use" ?disabled="!plugin">Use</button>
      <button id="remove" ?disabled="!plugin">Remove</button>
    </div>
    <p id="sample" class="card">Once it is loaded, a triple click here uses it too.</p>
    <pre class="card">{plugin|json(2):Not registered.}\n{listeners|plural('# listener', '# listeners')} on the sample</pre>
  </template>
</sinew-bind>`,
  play({ canvasElement }) {
    const view = canvasElement.querySelector('sinew-bind')!;
    const show = (): void =>
      void (view.data = { plugin: plugins.get('highlight'), listeners: bound('#sample', '').length });
    /** The button that was used is disabled now, and would drop the focus. */
    const goOnTo = async (selector: string): Promise<void> => {
      show();
      await view.updateComplete;
      view.querySelector<HTMLElement>(selector)!.focus();
    };
    show();
    plugins.lazy('highlight', () => import('./highlight-plugin.js'));

    on('click', '#load', async () => {
      await plugins.load('highlight');
      on(
        '#sample',
        'tripleClick',
        (_event, sample) =>
          void $(sample)
            .highlight('gold')
            .text(bindFormat('{0|shout}', ['It works'])),
      );
      await goOnTo('#use');
    });
    on('click', '#use', () => trigger('#sample', 'tripleClick'));
    on('click', '#remove', () => {
      plugins.remove('highlight');
      void goOnTo('#load');
    });
  },
};
