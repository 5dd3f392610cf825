import { EvalAstFactory, parse } from 'jexpr';
import Mustache from 'mustache';
import { bindFormat } from 'sinew-elements';
import { range } from '../harness.js';

const RECORDS = range(100).map((index) => ({ user: { name: `Name ${index}` }, order: { total: index } }));
const EXPECTED = RECORDS.map(({ user, order }) => `${user.name} owes ${order.total}`).join();

const formatWith = (format) => () => {
  const results = [];
  return {
    run() {
      for (let count = 0; count < 100_000; count++) results[count % 100] = format(RECORDS[count % 100]);
    },
    verify: () => results.join() === EXPECTED,
  };
};

// Parsed ahead of time, where Sinew and mustache look their text up on every call.
const parsed = parse("user.name + ' owes ' + order.total", new EvalAstFactory());

export const formatting = {
  title: '100,000 `bindFormat` calls with two paths',
  target: { ratio: 1, of: ['jexpr'] },
  contestants: {
    Sinew: formatWith((data) => bindFormat('{user.name} owes {order.total}', data)),
    jexpr: formatWith((data) => parsed.evaluate(data)),
    mustache: formatWith((data) => Mustache.render('{{&user.name}} owes {{&order.total}}', data)),
    floor: formatWith((data) => `${data.user.name} owes ${data.order.total}`),
  },
};
