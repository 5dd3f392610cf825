import { StrictMode, useState } from 'react';
import { createRoot } from 'react-dom/client';
import { bound } from 'sinew-elements';
import 'sinew-elements/define';
import 'sinew-elements/types/react';

function App() {
  const [isOpen, setOpen] = useState(false);
  const [todos, setTodos] = useState([{ id: 1, title: 'First' }]);
  const [holds, setHolds] = useState(0);
  const [swiped, setSwiped] = useState('none');
  const [screen, setScreen] = useState('none');
  const [status, setStatus] = useState(0);
  const child = isOpen && <p className="child">Child</p>;

  return (
    <>
      <button id="toggle" onClick={() => setOpen(!isOpen)}>
        Toggle
      </button>
      <button id="add" onClick={() => setTodos([...todos, { id: 2, title: 'Second' }])}>
        Add
      </button>
      <sinew-press-hold duration="0.1s" onsinew-hold={() => setHolds(holds + 1)}>
        <button id="hold">Hold</button>
      </sinew-press-hold>
      <sinew-swipe directions={['right']} onsinew-swipe={({ detail }) => setSwiped(detail.direction)}>
        <p id="swipe">Swipe</p>
      </sinew-swipe>
      <sinew-breakpoint
        {...{ current: 'tablet', active: false }}
        breakpoints={{ narrow: 0, wide: 600 }}
        onsinew-breakpoint-change={({ detail }) => setScreen(detail.name)}
      >
        {child}
      </sinew-breakpoint>
      <sinew-text id="greeting" expr="name" data={{ name: 'World' }} />
      <sinew-bind data={{ todos }}>
        <template>
          <ul>
            <template each="todos" data-key="id">
              <li>{'{title}'}</li>
            </template>
          </ul>
        </template>
        {child}
      </sinew-bind>
      <sinew-request
        src="pets.json"
        select="pets"
        params={{ kind: 'cat' }}
        onsinew-loaded={({ detail }) => setStatus(detail.response.status)}
      >
        {child}
        <template>
          <template each="">
            <p className="pet">{'{name}'}</p>
          </template>
        </template>
      </sinew-request>
      <output>
        {holds} {swiped} {screen} {status}
      </output>
    </>
  );
}

// @ts-expect-error: not a way to swap.
export const misuse = <sinew-request swap="sideways" />;

const root = createRoot(document.querySelector('#app')!);
root.render(
  <StrictMode>
    <App />
  </StrictMode>,
);
Object.assign(window, { bound, unmount: () => root.unmount() });
