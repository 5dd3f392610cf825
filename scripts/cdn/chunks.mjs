// How the script-tag build is divided. A module goes to the first chunk whose pattern matches its path, and what matches
// none is only for index.js. Each file has its own header and is compressed alone, so they are few.

const paths = (...patterns) => RegExp(`^(${patterns.join('|')})`);

/** In the order that they run. A tag's chunk has its name, and the others are what several tags share. */
export const CHUNKS = [
  {
    // Every tag needs it, so it is a part of auto.js.
    name: 'base',
    modules: paths(
      '@lit/reactive-element',
      'auto/listen',
      'breakpoints/template-support',
      'core/(dom|errors|messages|timers|units|listeners/dispatch)',
      'elements/(attribute|command-name|host|readers|sinew-element|styles)',
    ),
  },
  {
    name: 'gestures',
    modules: paths(
      'gestures/(gesture-command|ghost-click|key-press|light-dismiss|origin|pointer|press.js|selection|timing)',
    ),
  },
  { name: 'press-hold', modules: paths('gestures/(clickable|hold|press-hold-(controller|element)|recognize-holds)') },
  { name: 'swipe', modules: paths('gestures/(?!relay|.*-plugin)') },
  { name: 'breakpoint', modules: paths('breakpoints/(?!branches|breakpoints|rules|with-templates)') },
  {
    name: 'fields',
    modules: paths(
      'core/(contributions|digest|field-aliases|group-by|json|own-tag|places|tree)',
      'copies/(?!rendered-range)',
      'dom/(?!attributes|trusted-types)',
      'elements/data-element',
      'fields/(?!form-description|form-owners|rendered-forms|sent-form)',
    ),
  },
  {
    name: 'templates',
    modules: paths(
      '@lit/context',
      'binding/(cache|clock|context|errors|expression/|formatters/|json.js|language|scope|template/|tracking)',
      'breakpoints/branches',
      'copies/',
      'core/(camel-case|listeners/native-types|plugins/built-in)',
    ),
  },
  { name: 'bind', modules: paths('binding/(bind-element|enhance/|json-fault|provider-element|recursion)') },
  { name: 'text', modules: paths('binding/(binding-controller|text-element)') },
  {
    name: 'loading',
    modules: paths(
      'core/address',
      'dom/',
      'fields/(?!rendered-forms)',
      'http/(?!builder|client|default-query)',
      'loading/',
      'morph/',
    ),
  },
  { name: 'request', modules: paths('fields/', 'request/') },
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
