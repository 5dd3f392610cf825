// All that the inbox needs a script for.
const compose = document.querySelector('#compose');

// A tag runs one command, and a message that has been sent both closes the dialog and changes the list.
compose.addEventListener('command', ({ command }) => command === 'close' && document.querySelector('#list').reload());

// Browsers from before 2025 have no invoker buttons.
if (!window.CommandEvent) document.querySelector('#write').addEventListener('click', () => compose.showModal());
