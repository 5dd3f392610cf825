import { expect } from '@open-wc/testing';
import { request } from 'sinew-elements';
import { endpoint } from '../support/server.js';

const TEXT = '{"name":"café"}';
const utf8 = (text) => [...new TextEncoder().encode(text)];
const latin1 = (text) => [...text].map((character) => character.charCodeAt(0));
const utf16le = (text) => latin1(text).flatMap((unit) => [unit & 0xff, unit >> 8]);
const utf16be = (text) => latin1(text).flatMap((unit) => [unit >> 8, unit & 0xff]);

async function get(type, bytes, status?) {
  return request.get((await endpoint({ status, bytes, headers: type && { 'content-type': type } })).url);
}

describe('a response as servers really send it', () => {
  const JSON_FORMS = {
    'application/json': utf8(TEXT),
    'application/hal+json': utf8(TEXT),
    'text/json': utf8(`\r\n${TEXT}\r\n`),
    'Application/JSON ; Charset="UTF-8"': utf8(`\ufeff${TEXT}`),
    'application/json; charset=iso-8859-1': utf8(`\ufeff${TEXT}`),
    'application/json; charset=utf-8': utf16le(`\ufeff${TEXT}`),
    'application/problem+json': utf16be(`\ufeff${TEXT}`),
    'application/json;charset=UTF-16LE': utf16le(TEXT),
    'application/json; charset=latin1': latin1(TEXT),
    'application/json; charset=klingon': utf8(TEXT),
    'application/json, application/json': utf8(TEXT),
  };
  for (const [type, bytes] of Object.entries(JSON_FORMS)) {
    it(`is the same JSON as ${type}`, async () => expect((await get(type, bytes)).body).to.eql({ name: 'café' }));
  }

  const TEXT_FORMS = [
    ['text/plain; charset=windows-1252', [0x63, 0x61, 0x66, 0xe9], 'café'],
    ['text/csv; charset=Shift_JIS', [0x93, 0xfa, 0x96, 0x7b], '日本'],
    ['text/html', latin1('<meta charset="iso-8859-1">café'), '<meta charset="iso-8859-1">café'],
    ['image/svg+xml', utf8('<svg>é'), '<svg>é'],
    ['text/plain', utf8(TEXT), TEXT],
  ];
  for (const [type, bytes, text] of TEXT_FORMS) {
    it(`is text as ${type}`, async () => expect(await get(type, bytes)).to.include({ body: text, text }));
  }

  for (const type of ['text/plain', 'application/octet-stream']) {
    it(`is JSON as ${type} when read as JSON`, async () => {
      const server = await endpoint({ bytes: utf16le(`\ufeff${TEXT}`), headers: { 'content-type': type } });
      expect((await request.get(server.url).as('json')).body).to.eql({ name: 'café' });
    });
  }

  for (const [status, bytes] of [
    [204, []],
    [200, []],
    [200, utf8('\ufeff \n')],
  ]) {
    it(`is a success without data for a ${status} of ${bytes.length} bytes with a JSON type`, async () => {
      expect(await get('application/json', bytes, status)).to.include({ ok: true, body: undefined, error: undefined });
    });
  }

  it('is a Blob for a binary type', async () => {
    const { body, text } = await get('image/png', [0xff, 0xfe, 0]);
    expect([body.type, [...new Uint8Array(await body.arrayBuffer())], text]).to.eql(['image/png', [0xff, 0xfe, 0], '']);
  });
});
