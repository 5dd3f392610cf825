// Plays one flow from the reset state, and records all that is compared.
import { setTimeout as sleep } from 'node:timers/promises';
import { PATIENCE, User } from './user.mjs';

async function comesTrue(check, user) {
  for (const end = Date.now() + PATIENCE; Date.now() < end; await sleep(50)) {
    if (await check.holds(user).catch(() => false)) return true;
  }
  return false;
}

/** An unmet check does not end the flow, as what it goes on to store matters most. */
async function follow(steps, user, { seen, failures }) {
  let after = 'arriving';
  // Just before the next action, so that the checks have waited for whatever a script shows late.
  const record = async () => seen.push({ after, ...(await user.sees()) });
  try {
    for (const step of steps) {
      if (step.act) {
        await record();
        after = step.name;
        await step.act(user);
      } else if (!(await comesTrue(step, user))) failures.push(`after ${after}, not so: ${step.name}`);
    }
    await record();
  } catch (error) {
    failures.push(`stuck at ${after}: ${error.message}`);
  }
}

export async function play(browser, site, flow, { addsSinew }) {
  const { path = site.home, isStranger } = flow[0];
  site.reset({ addsSinew });
  const user = await User.arrive(browser, site);
  try {
    if (!isStranger) await user.context.setCookie(...site.cookies);
    await user.go(path);
    const hasFrame = await user.page.evaluate(() => Boolean(document.querySelector('sinew-frame:defined')));
    const record = { seen: [], failures: [] };
    const steps = flow.filter((step) => step.act || step.holds);
    await follow(steps, user, record);
    const { dialogs, warnings, strayRequests } = user;
    const pageLoads = user.pageLoads - user.reloads;
    return { ...record, hasFrame, dialogs, warnings, strayRequests, pageLoads, stored: site.stored() };
  } finally {
    await user.leave();
  }
}
