import { readSettings } from './settings';

it('takes the port from the option, then from PORT, then 4000', () => {
  expect(readSettings({ port: '0' }, { PORT: '81' }).port).toBe(0);
  expect(readSettings({}, { PORT: '81' }).port).toBe(81);
  expect(readSettings({}, { PORT: '' }).port).toBe(4000);
});

it.each(['http', '-1', '65536', '80.5'])('refuses the port %s', (port) => {
  expect(() => readSettings({ port }, {})).toThrow(
    `--port is "${port}". Give a whole number from 0 to 65535.`,
  );
});

it.each(['localhost', '127.0.0.1', '127.0.0.2', '::1', '[::1]'])('needs no token on %s', (host) => {
  expect(readSettings({ host }, {}).loopback).toBe(true);
});

it.each(['0.0.0.0', '::', '', '192.0.2.1', '127.example.test'])('needs a token on "%s"', (host) => {
  expect(() => readSettings({ host }, {})).toThrow('needs CHARLINE_TOKEN');
  expect(() => readSettings({ host }, { CHARLINE_TOKEN: ' ' })).toThrow('needs CHARLINE_TOKEN');
  expect(readSettings({ host }, { CHARLINE_TOKEN: 'secret' })).toMatchObject({
    loopback: false,
    token: 'secret',
  });
});

it('needs a token behind a proxy', () => {
  expect(() => readSettings({ allowHost: ['fire.example.test'] }, {})).toThrow('needs CHARLINE_TOKEN');
});

it('refuses a token that no client could send, without repeating it', () => {
  expect(() => readSettings({}, { CHARLINE_TOKEN: 'пароль' })).toThrow(/^[ -~]+plain ASCII\.$/);
});
