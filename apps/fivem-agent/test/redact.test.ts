import { expect, test } from 'vitest';
import { redact } from '../src/server/selftest/redact';

test.each([
  ['Cannot reach https://panel.example.com (x)', 'Cannot reach [hidden] (x)'],
  ['getaddrinfo ENOTFOUND Panel.example.com', 'getaddrinfo ENOTFOUND [hidden]'],
  ['connect ECONNREFUSED 192.0.2.7:3000', 'connect ECONNREFUSED [hidden]'],
  ['connect ETIMEDOUT 2001:db8::7:3000', 'connect ETIMEDOUT [hidden]'],
  ['no license:abc123 or discord:42', 'no [hidden] or [hidden]'],
  ['the token hd_a-B_9 is wrong', 'the token [hidden] is wrong'],
  ["EPERM, mkdir 'C:\\Users\\A B\\server'", "EPERM, mkdir '[hidden]'"],
  ['at /home/a/server.js\n  next', 'at [hidden] next'],
  ['Al (1) has Also failed', '[hidden] has Also failed'],
])('%s', (text, expected) => {
  expect(redact(text, ['', 'panel.example.com', 'Al', 'Al (1)'])).toBe(expected);
});
