// How the script-tag build is divided. A module goes to the first chunk whose pattern matches its path, and what matches
// none is only for index.js. Each file has its own header and is compressed alone, so they are few.

const paths = (...patterns) => RegExp(`^(${patterns.join('|')})`);

/** In the order that they run. `extras` are later chunks that it asks for itself, and `needs` those that it must have. */
export const CHUNKS = [
  {
    name: 'base',
    modules: paths(
      '@lit/reactive-element',
      'core/(dom|errors|messages|timers|units|listeners/(dispatch|held))',
      'elements/(attribute|command-name|host|readers|sinew-element|styles)',
    ),
    extras: ['api'],
  },
  { name: 'commands', modules: paths('elements/commands', 'gestures/activation') },
  {
    // It has what the two gestures share, too. A file for that alone would cost each hold half a kilobyte.
    name: 'press-hold',
    modules: paths(
      'gestures/(?!directions|edge|recognize-swipes|relay|row/|scale|scrollers|swipe|touch-action|wheel|.*-plugin)',
    ),
    extras: ['commands'],
  },
  { name: 'swipe', modules: paths('gestures/(?!relay|.*-plugin)') },
  { name: 'breakpoint', modules: paths('breakpoints/(?!branches|breakpoints|rules)'), extras: ['branches'] },
  {
    name: 'nodes',
    modules: paths(
      'core/(contributions|group-by|json|places|tree)',
      'dom/(arrange|focus|unnumbered)',
      'copies/output',
      'elements/data-element',
    ),
  },
  {
    name: 'fields',
    modules: paths(
      'core/(digest|field-aliases|own-tag)',
      'dom/(bound-attributes|slots|sources)',
      'fields/(?!form-description|form-owners|rendered-forms|sent-form)',
      'copies/(nested-tags|snapshot|source-mark)',
    ),
  },
  {
    name: 'bind',
    modules: paths(
      '@lit/context/lib/create-context',
      'core/camel-case',
      'copies/rendered-range',
      'binding/(?!binding-controller|cache|clock|enhance|expression/(?!access|format|plain-path|text)|formatters|json-fault|language|scope-consumer|store|text-element|template/(acti|alpine|event-|field-|keys|modified|outside|place-mark|record-ids|row-listeners|srcset|two-way))',
    ),
    extras: ['enhance', 'expressions', 'fields', 'formatters', 'interaction'],
  },
  {
    name: 'expressions',
    modules: paths('binding/(cache|expression/|json-fault|template/(alpine|srcset))'),
    extras: ['formatters'],
  },
  { name: 'formatters', modules: paths('binding/(clock|formatters|language)', 'core/plugins/built-in') },
  { name: 'interaction', modules: paths('binding/template', 'core/listeners/native-types'), needs: ['expressions'] },
  { name: 'enhance', modules: paths('binding/enhance'), needs: ['formatters'] },
  { name: 'consumer', modules: paths('@lit/context', 'binding/scope-consumer') },
  { name: 'branches', modules: paths('breakpoints/branches') },
  { name: 'text', modules: paths('binding/(binding-controller|text-element)'), needs: ['formatters'] },
  {
    name: 'loading',
    modules: paths('core/address', 'dom/', 'fields/', 'http/(?!builder|client)', 'loading/', 'morph/'),
  },
  { name: 'request', modules: paths('request/'), needs: ['formatters', 'interaction'] },
  { name: 'frame', modules: paths('frame/') },
];

/** The module and the class of each tag, whose chunk has its name. */
export const TAGS = {
  'press-hold': ['gestures/press-hold-element', 'SinewPressHold'],
  swipe: ['gestures/swipe-element', 'SinewSwipe'],
  breakpoint: ['breakpoints/breakpoint-element', 'SinewBreakpoint'],
  text: ['binding/text-element', 'SinewText'],
  bind: ['binding/bind-element', 'SinewBind'],
  request: ['request/request-element', 'SinewRequest'],
  frame: ['frame/frame-element', 'SinewFrame'],
};
