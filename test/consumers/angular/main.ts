import { Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { bound } from 'sinew-elements';
import 'sinew-elements/define';

@Component({
  selector: 'app-root',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <button id="toggle" (click)="isOpen.set(!isOpen())">Toggle</button>
    <button id="add" (click)="add()">Add</button>
    <sinew-press-hold duration="0.1s" (sinew-hold)="holds.set(holds() + 1)"><button id="hold">Hold</button></sinew-press-hold>
    <sinew-swipe [directions]="['right']" (sinew-swipe)="swiped.set($event.detail.direction)"><p id="swipe">Swipe</p></sinew-swipe>
    <sinew-breakpoint [breakpoints]="{ narrow: 0, wide: 600 }" (sinew-breakpoint-change)="screen.set($event.detail.name)">
      @if (isOpen()) { <p class="child">Child</p> }
    </sinew-breakpoint>
    <sinew-text id="greeting" expr="name" [data]="{ name: 'World' }" />
    <sinew-bind [data]="{ todos: todos() }">
      <template><ul><template each="todos" key="id"><li>{{ '{title}' }}</li></template></ul></template>
      @if (isOpen()) { <p class="child">Child</p> }
    </sinew-bind>
    <sinew-request src="pets.json" select="pets" [params]="{ kind: 'cat' }" (sinew-loaded)="status.set($event.detail.response.status)">
      @if (isOpen()) { <p class="child">Child</p> }
      <template><template each><p class="pet">{{ '{name}' }}</p></template></template>
    </sinew-request>
    <output>{{ holds() }} {{ swiped() }} {{ screen() }} {{ status() }}</output>
  `,
})
export class App {
  readonly isOpen = signal(false);
  readonly todos = signal([{ id: 1, title: 'First' }]);
  readonly holds = signal(0);
  readonly swiped = signal('none');
  readonly screen = signal('none');
  readonly status = signal(0);

  add(): void {
    this.todos.update((todos) => [...todos, { id: 2, title: 'Second' }]);
  }
}

void bootstrapApplication(App).then((app) => Object.assign(window, { bound, unmount: () => app.destroy() }));
