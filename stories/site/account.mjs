// The stories that wait on the server: validation as one types, and a job.
import { field, html, pageOf, posted, redirect } from './html.mjs';

const JOB_LENGTH = 3000;

function errorsOf({ user, email }) {
  const errors = {};
  if (user.length < 3) errors.user = 'A user name has at least three characters.';
  if (user.toLowerCase() === 'admin') errors.user = 'That user name is taken.';
  if (!/^\S+@\S+$/.test(email)) errors.email = 'An e-mail address has an @ in it.';
  return errors;
}

function signUp() {
  const page = pageOf(
    'Validation as you type',
    'A hidden button has the server check the form whenever the typing pauses. Try admin.',
  );
  const form = (values, errors = {}) =>
    page(html`<sinew-frame id="sign-up" announcement="No problems so far.">
  <form method="post" action="/site/sign-up" class="card stack" novalidate>
    ${field('User name', 'user', values.user, { error: errors.user })}
    ${field('E-mail', 'email', values.email, { error: errors.email, attributes: 'inputmode="email"' })}
    <div><button class="primary" data-sinew-announcement="Account created.">Create account</button></div>
    <button hidden name="check" data-sinew-trigger="input"></button>
  </form>
</sinew-frame>`);
  return {
    'GET /site/sign-up': () => form({}),
    async 'POST /site/sign-up'(context) {
      const sent = await posted(context);
      const values = { user: sent.get('user')?.trim() ?? '', email: sent.get('email')?.trim() ?? '' };
      const errors = errorsOf(values);
      // A field that is still blank is no mistake until the form is really sent.
      if (sent.has('check'))
        return form(values, Object.fromEntries(Object.entries(errors).filter(([name]) => values[name])));
      if (Object.keys(errors).length) return form(values, errors);
      return redirect(context, `/site/welcome?${new URLSearchParams({ user: values.user })}`);
    },
    'GET /site/welcome': ({ query }) =>
      page(html`<sinew-frame id="sign-up" class="stack">
  <p class="notice success">Welcome, ${query.user}.</p>
  <p><a href="/site/sign-up">Create another</a></p>
</sinew-frame>`),
  };
}

function job() {
  const page = pageOf(
    'A job with a progress bar',
    "While the job runs, the server's frame has a poll. When it has none, the polling ends.",
  );
  const start = (label) =>
    html`<form method="post" action="/site/job"><button class="primary">${label}</button></form>`;
  return {
    'GET /site/job'({ query }) {
      const done = (Date.now() - Number(query.since)) / JOB_LENGTH;
      if (done < 1)
        return page(html`<sinew-frame id="job" class="card stack" poll="300ms">
  <label class="field">Counting the lentils… <progress value="${done.toFixed(2)}"></progress></label>
</sinew-frame>`);
      return page(html`<sinew-frame id="job" class="card stack" announcement="Started.">
  ${query.since ? html`<p class="notice success">All counted.</p>${start('Count again')}` : start('Count the lentils')}
</sinew-frame>`);
    },
    'POST /site/job': (context) => redirect(context, `/site/job?since=${Date.now()}`),
  };
}

export function accountRoutes() {
  return { ...signUp(), ...job() };
}
