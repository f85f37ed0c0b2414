import { once } from 'node:events';
import { createServer } from 'node:http';
import { buffer } from 'node:stream/consumers';

const FILE_ENDINGS = /\.(flac|mp3|mp4|mpeg|mpga|m4a|ogg|wav|webm)$/;
const SIGNATURES = { wav: /^RIFF....WAVE/s, ogg: /^OggS/, webm: /^.E\xdf\xa3/s };
const TRANSCRIPTION_FIELDS = ['file', 'model', 'language', 'prompt', 'response_format'];
const SPEECH_FIELDS = ['model', 'input', 'voice', 'instructions', 'response_format', 'speed'];
const VOICES = ['alloy', 'ash', 'coral', 'echo', 'fable', 'nova', 'onyx', 'sage', 'shimmer'];
const SECONDS_PER_LETTER = 0.05;

class Refusal extends Error {
  constructor(
    message,
    readonly param = null,
    readonly status = 400,
  ) {
    super(message);
  }
}

function check(isRight, message, param = null, status = 400) {
  if (!isRight) throw new Refusal(message, param, status);
}

/** A tone as mono 16-bit WAV. A streamed one, as speech servers send, does not know its length. */
export function toneWav(seconds, { sampleRate = 16_000, hertz = 220, isStreamed = false } = {}) {
  const samples = Int16Array.from(
    { length: Math.round(seconds * sampleRate) },
    (_, index) => 12_000 * Math.sin((2 * Math.PI * hertz * index) / sampleRate),
  );
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(isStreamed ? 0xffffffff : samples.byteLength + 36, 4);
  header.writeUInt32LE(16, 16);
  header.writeUInt16LE(1, 20);
  header.writeUInt16LE(1, 22);
  header.writeUInt32LE(sampleRate, 24);
  header.writeUInt32LE(sampleRate * 2, 28);
  header.writeUInt16LE(2, 32);
  header.writeUInt16LE(16, 34);
  header.writeUInt32LE(isStreamed ? 0xffffffff : samples.byteLength, 40);
  return Buffer.concat([header, Buffer.from(samples.buffer)]);
}

function checkNames(names, known) {
  for (const name of names) check(known.includes(name), `Unknown parameter ${name}.`, name);
}

async function transcribe(service, request) {
  const form = await request.formData().catch(() => check(false, 'Send multipart/form-data.'));
  checkNames(form.keys(), TRANSCRIPTION_FIELDS);
  const { file, model, language, response_format: format = 'json' } = Object.fromEntries(form);
  check(['whisper-1', 'gpt-4o-transcribe'].includes(model), `No model ${model}.`, 'model', 404);
  check(language === undefined || /^[a-z]{2}$/.test(language), 'Use ISO-639-1.', 'language');
  const formats = model === 'whisper-1' ? ['json', 'verbose_json'] : ['json'];
  check(formats.includes(format), `${model} has no response_format ${format}.`, 'response_format');
  const ending = FILE_ENDINGS.exec(file?.name ?? '')?.[1];
  check(ending, 'Unrecognised file format.', 'file');
  const audio = Buffer.from(await file.arrayBuffer());
  check(SIGNATURES[ending]?.test(audio.toString('latin1', 0, 12)), 'Undecodable file.', 'file');

  service.recordings.push({ audio, name: file.name, model, language });
  await service.pause;
  const text = service.hears;
  if (format === 'json') return Response.json({ text });
  const place = { id: 0, seek: 0, start: 0, end: 1, tokens: [], temperature: 0 };
  const segments = [{ ...place, text, compression_ratio: 1, ...service.certainty }];
  return Response.json({ task: 'transcribe', language: 'english', duration: 1, text, segments });
}

async function speak(service, request) {
  check(request.headers.get('content-type') === 'application/json', 'Send JSON.');
  const body = await request.json();
  checkNames(Object.keys(body), SPEECH_FIELDS);
  const { model, input, voice, speed = 1, response_format: format = 'mp3' } = body;
  check(model === 'tts-1', `No model ${model}.`, 'model', 404);
  check(typeof input === 'string' && input && input.length <= 4096, 'Bad input.', 'input');
  check(VOICES.includes(voice), `No voice ${voice}.`, 'voice');
  check(typeof speed === 'number' && speed >= 0.25 && speed <= 4, 'Bad speed.', 'speed');
  check(format === 'wav', 'This stand-in makes only WAV.', 'response_format', 501);

  service.utterances.push({ input, voice, speed });
  await service.pause;
  const seconds = (input.length * SECONDS_PER_LETTER) / speed;
  const wav = toneWav(seconds, { sampleRate: 24_000, isStreamed: true });
  return new Response(wav, { headers: { 'content-type': 'audio/wav' } });
}

const ROUTES = { 'POST /v1/audio/transcriptions': transcribe, 'POST /v1/audio/speech': speak };

async function answer(service, incoming) {
  const { method, url, headers } = incoming;
  const body = await buffer(incoming);
  service.requests += 1;
  if (service.override) return service.override();
  try {
    const route = ROUTES[`${method} ${url}`];
    check(route, `No route ${method} ${url}.`, null, 404);
    const isAllowed = !service.key || headers.authorization === `Bearer ${service.key}`;
    // Real services, too, quote the key that they refuse.
    check(isAllowed, `Incorrect API key: ${headers.authorization}.`, null, 401);
    return await route(service, new Request(service.address, { method, headers, body }));
  } catch (error) {
    const { message, param = null, status = 500 } = error;
    const details = { message, type: 'invalid_request_error', param, code: null };
    return Response.json({ error: details }, { status });
  }
}

/**
 * A stand-in for the OpenAI-compatible audio routes, which refuses what their documentation does
 * not allow. It has no model: it hears `hears` in any recording, and speaks in a tone. Close it.
 */
export async function startSpeechServer({ key = '' } = {}) {
  const http = createServer(async (incoming, outgoing) => {
    const response = await answer(service, incoming).catch(() => undefined);
    if (!response) return void outgoing.destroy();
    outgoing.writeHead(response.status, Object.fromEntries(response.headers));
    outgoing.end(Buffer.from(await response.arrayBuffer()));
  });
  await once(http.listen(0, '127.0.0.1'), 'listening');
  const address = `http://127.0.0.1:${http.address().port}/v1`;

  const service = {
    address,
    key,
    hears: 'Give me two waters.',
    certainty: { avg_logprob: -0.1, no_speech_prob: 0.01 },
    requests: 0,
    recordings: [],
    utterances: [],
    /** A promise that answers wait for. */
    pause: undefined,
    /** Gives a `Response` in place of the routes. */
    override: undefined,

    /** Points both of a dashboard's services here, through a tRPC client. */
    async serve(api) {
      const server = { address, key };
      await api.speech.setTranscription.mutate({ engine: 'server', ...server, model: 'whisper-1' });
      const voices = { maleVoice: 'onyx', femaleVoice: 'nova' };
      await api.speech.setSynthesis.mutate({
        engine: 'server',
        ...server,
        model: 'tts-1',
        ...voices,
      });
    },

    close() {
      http.close();
      http.closeAllConnections();
    },
  };
  return service;
}
