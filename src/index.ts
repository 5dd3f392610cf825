// Every public name. Importing this registers no tag.

// Listeners
export { bound } from './core/listeners/bound.js';
export { defineEvent } from './core/listeners/define-event.js';
export {
  consume,
  emit,
  halt,
  nobodyPrevents,
  PreventedError,
  whenEmitted,
  type EmitOptions,
} from './core/listeners/emit.js';
export { reset } from './core/listeners/toolkit.js';
export { currentEvent, trace, type CurrentEvent, type TraceFilter } from './core/listeners/inspect.js';
export { ListenerController } from './core/listeners/listener-controller.js';
export { onEscape, onIdle, onLoad, onReady } from './core/listeners/moments.js';
export { off, type OffOptions } from './core/listeners/off.js';
export { on, type On } from './core/listeners/on.js';
export { trigger } from './core/listeners/trigger.js';
export type {
  BoundListener,
  CustomEventOptions,
  CustomEventTypes,
  EventDefinition,
  EventFor,
  Fire,
  Handler,
  ListenerOptions,
  Target,
  Unbind,
} from './core/listeners/types.js';
export { Emitter, STOP } from './core/emitter.js';
export type { EmitterHandler, EmitterListener, EmitterOptions } from './core/emitter-listener.js';
export { SinewError, UsageError, type ErrorDetail } from './core/errors.js';
export type { Messages } from './core/messages.js';
export { translate } from './core/translate.js';
export type { Duration, Length } from './core/units.js';

// Plugins and the chain
export {
  AlreadyRegistered,
  CircularDependency,
  InUse,
  MissingDependency,
  NotFound,
  Protected,
} from './core/plugins/errors.js';
export { plugins, type Plugins } from './core/plugins/plugins.js';
export type { Plugin, PluginApi, PluginCall, PluginContext, PluginHook, PluginInfo } from './core/plugins/types.js';
export type { Chain } from './chain/chain.js';
export { $ } from './chain/select.js';

// Gestures
export type { SwipeDirection, SwipeDirectionName } from './gestures/directions.js';
export type { HoldCancelDetail, HoldDetail, PressHoldOptions } from './gestures/hold.js';
export type { PointerKind } from './gestures/pointers.js';
export type { CancelReason, GestureSource } from './gestures/press.js';
export { PressHoldController, type PressHoldControllerOptions } from './gestures/press-hold-controller.js';
export { SinewPressHold } from './gestures/press-hold-element.js';
export { pressHoldPlugin } from './gestures/press-hold-plugin.js';
export type { SwipeCancelDetail, SwipeDetail, SwipeOptions } from './gestures/swipe.js';
export { SwipeController, type SwipeControllerOptions } from './gestures/swipe-controller.js';
export type { SwipeSide, SwipeToggleDetail } from './gestures/row/row.js';
export { SinewSwipe } from './gestures/swipe-element.js';
export { swipePlugin } from './gestures/swipe-plugin.js';

// Breakpoints
export { BreakpointController, type BreakpointOptions } from './breakpoints/breakpoint-controller.js';
export { SinewBreakpoint } from './breakpoints/with-templates.js';
export { breakpoints, type Breakpoints } from './breakpoints/breakpoints.js';
export type { DefaultBreakpoint } from './breakpoints/default-scale.js';
export type { BreakpointChange } from './breakpoints/range.js';
export type { BreakpointRule } from './breakpoints/rules.js';
export type { Bounds } from './breakpoints/scale.js';

// Binding
export { SinewBind, type RenderedDetail } from './binding/bind-element.js';
export { BindingController, type BindingOptions, type TextChangeDetail } from './binding/binding-controller.js';
export { BindingError } from './binding/errors.js';
export { bindFormat, evalBind, select } from './binding/expression/evaluate.js';
export { provide } from './binding/expression/globals.js';
export type { BindOptions } from './binding/expression/types.js';
export type { Formatter, FormatterContext } from './binding/formatters/types.js';
export type { StoreChange, StoreEvents } from './binding/store/changes.js';
export { raw } from './binding/store/raw.js';
export { changes, store } from './binding/store/store.js';
export { SinewText } from './binding/text-element.js';

// Requests
export type { RequestBuilder } from './http/builder.js';
export { request, type Client, type ClientOptions } from './http/client.js';
export type { HeaderValues, Query } from './http/encode.js';
export {
  AbortError,
  HttpError,
  NetworkError,
  ParseError,
  RequestError,
  TimeoutError,
  TooLargeError,
} from './http/errors.js';
export type { Middleware, OutgoingRequest, Progress, RequestResult, ResponseKind } from './http/types.js';
export type { Swap } from './request/source.js';
export type {
  AnswerDetail,
  LoadCause,
  LoadDetail,
  LoadedDetail,
  ProgressDetail,
  RequestState,
} from './loading/events.js';
export type { Verdict } from './loading/verdict.js';
export { SinewRequest } from './request/request-element.js';
export { RequestController, type RequestRenderers } from './request/request-controller.js';
export type { RequestOptions } from './request/source.js';

// Frames
export { FrameController } from './frame/frame-controller.js';
export { SinewFrame } from './frame/frame-element.js';
export type { FrameOptions, VisitOptions } from './frame/options.js';
