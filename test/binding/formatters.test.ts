import { expect } from '@open-wc/testing';
import { BindingError, evalBind } from 'sinew-elements';
import { afterTest } from '../support/dom.js';
import { devtools, itWith } from '../support/input.js';

/** With the kinds of space that `Intl` uses made plain. */
const format = (value, formatter, locale = 'en-US') => {
  const result = evalBind(`value|${formatter}`, { value }, { locale });
  return typeof result === 'string' ? result.replace(/\s/g, ' ') : result;
};

const HOUR = 3_600_000;

describe('formatters', () => {
  const CASES = [
    [1234.5, 'number', '1,234.5'],
    [1234.5, 'number(2)', '1.234,50', 'de'],
    [0, 'number', '0'],
    [1234.5, 'number', '1.234,5', 'de_DE'],
    [' 1234.50 ', 'number', '1,234.5'],
    ['9007199254740993', 'number', '9,007,199,254,740,993'],
    [10n ** 3n, 'number', '1,000'],
    [0.256, 'percent', '26%'],
    ['0.256', 'percent(1)', '25.6%'],
    [5, "currency('eur')", '5,00 €', 'de'],
    [5, 'currency', '5.00'],
    ['2025-06-21', 'date', 'Jun 21, 2025'],
    [' 2025-06-21 ', "date('long')", '21. Juni 2025', 'de'],
    ['2025-06-21 14:05', 'time', '2:05 PM'],
    [new Date(2025, 5, 21, 9), 'datetime', '21.06.2025, 09:00', 'de'],
    [1, "plural('# file', '# files')", '1 file'],
    ['1000', "plural('# file', '# files')", '1,000 files'],
    [0, "plural('jour', 'jours')", 'jour', 'fr'],
    [3, "plural('файл', 'файла', 'файлов')", 'файла', 'ru'],
    [5, "plural('файл', 'файла', 'файлов')", 'файлов', 'ru'],
    [['a', 'b', 3], 'list', 'a, b, and 3'],
    [['a', 'b'], "list('or')", 'a oder b', 'de'],
    ['istanbul', 'upper', 'İSTANBUL', 'tr'],
    ['ÄB', 'lower', 'äb'],
    [{ a: [1] }, 'json', '{"a":[1]}'],
  ];
  for (const [value, formatter, expected, locale] of CASES) {
    it(`${formatter} gives ${expected}`, () => expect(format(value, formatter, locale)).to.equal(expected));
  }

  it('reads one moment in the forms that servers write it', () => {
    const time = Date.UTC(2025, 5, 21, 12);
    const forms = [
      time,
      String(time),
      '2025-06-21T12:00:00.000000Z',
      '2025-06-21 14:00:00+02',
      '2025-06-21t07:00-0500',
      '2025-06-21 12:00:00 UTC',
      'Sat, 21 Jun 2025 12:00:00 GMT',
    ];
    for (const form of forms)
      expect(format(form, 'datetime'), String(form)).to.equal(format(new Date(time), 'datetime'));
  });

  it('tells times and days relative to now', () => {
    const day = (offset) => new Date(Date.now() + offset * 24 * HOUR).toLocaleDateString('sv');
    const values = [Date.now() - 2.5 * HOUR, Date.now() + 73 * HOUR, day(0), day(-1)];
    expect(values.map((value) => format(value, 'relative'))).to.eql(['2 hours ago', 'in 3 days', 'today', 'yesterday']);
  });

  it('shows what it cannot read as it is, and never NaN or Invalid Date', () => {
    for (const formatter of [
      'number',
      'percent',
      "currency('EUR')",
      "plural('a', 'b')",
      'date',
      'time',
      'datetime',
      'relative',
      'list',
    ]) {
      for (const value of ['n/a', '', 'Room 5', '1,234', '01/02/2024', '2025-02-30', true]) {
        expect(format(value, formatter), `${value}|${formatter}`).to.equal(value);
      }
      for (const value of [NaN, new Date(NaN)]) expect(format(value, `${formatter}:none`), formatter).to.equal('none');
    }
  });

  it('names the argument that Intl refuses, and forgives a language that it does not know', () => {
    expect(() => format(1, "currency('euros')")).to.throw(BindingError, 'currency');
    expect(format(1, 'number', 'not a language')).to.equal('1');
  });

  for (const timezoneId of ['America/Chicago', 'Pacific/Kiritimati']) {
    itWith('devtools')(`keeps 2025-06-21 on 21 June in ${timezoneId}`, async () => {
      await devtools('Emulation.setTimezoneOverride', { timezoneId });
      afterTest(() => devtools('Emulation.setTimezoneOverride', { timezoneId: '' }));
      expect(new Date().getTimezoneOffset()).to.not.equal(0);
      expect(format('2025-06-21', "date('long')", 'en-GB')).to.equal('21 June 2025');
    });
  }
});
