import { off, on, onIdle, onLoad, onReady } from 'sinew-elements';

const log = [document.readyState];
onIdle(() => log.push('idle'));
onLoad(() => log.push('load'));
onReady(() => log.push('ready'));
onReady(() => log.push('cancelled'))();
on('.late', 'click', () => log.push('click'));
on('.late', 'click#dropped', () => log.push('removed'));
off('#dropped');
window.log = log;
