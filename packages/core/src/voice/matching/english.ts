import { headingsOf, setOf } from './words';

/** Contractions, slang and slips, under what they stand for. Words have lost their apostrophes. */
export const SPELLINGS = headingsOf({
  'give me': 'gimme, gimmie, gimmi, give us, giv me, gib me, giev me, gve me',
  'get me': 'get us',
  'let me': 'lemme',
  'want to': 'wanna, wana',
  'going to': 'gonna',
  'need to': 'gotta, have to, have got to',
  'i am': 'im',
  'i have': 'ive',
  'i will': 'ill',
  'i want':
    'id like, id love, i would like, i would love, i would really like, id really like, id just like',
  'i want to buy': 'im buying, i am buying',
  'i want to sell': 'im selling, i am selling',
  'my name is': 'my names',
  'we want': 'wed like, we would like',
  'what is': 'whats, wats',
  'where is': 'wheres',
  'who is': 'whos',
  'how is': 'hows',
  'it is': 'its',
  'that is': 'thats',
  'here is': 'heres',
  'you are': 'youre',
  'do not': 'dont',
  'can not': 'cant, cannot',
  'what do you': 'whaddya, whatcha',
  you: 'u, ya, you guys, yall',
  your: 'ur',
  are: 'r',
  what: 'wat, wut',
  the: 'teh, da',
  a: 'an',
  and: '&',
  okay: 'ok, kay',
  please: 'pls, plz, plez, plss, pleas, plese, pleaze, pretty please',
  thanks: 'thank you, thank u, thx, ty, thanx',
});

/** Wordings of several words that count as one. */
export const IDIOMS = headingsOf({
  'give me': 'give me',
  'get me': 'get me, grab me, bring me, fetch me',
  'hand me': 'hand me, pass me, toss me, hook me up with',
  'sell me': 'sell me',
  'show me': 'show me',
  'what is': 'what is',
  'how much is': `how much is, how much are, how much for, how much is it for, what is the price of,
    what is the price for, what is the cost of`,
  'do you have': 'do you have, have you got, do you got, you got',
  'what do you have': 'what do you have, what have you got, what do you got, what you got',
  goodbye: 'good bye, bye bye',
  open: 'open up',
  close: 'close up',
  lock: 'lock up',
  fill: 'fill up',
  fix: 'fix up',
  start: 'start up',
  clean: 'clean up',
});

export const SYNONYMS = headingsOf({
  hello: 'hi, hey, hiya, howdy',
  goodbye: 'bye',
  yes: 'yeah, yep, yup',
  no: 'nope, nah',
  repair: 'fix, mend',
  car: 'vehicle',
  shop: 'store',
  start: 'begin',
  close: 'shut',
  money: 'cash',
  is: 'are',
  'show me': 'show',
});

/** Ways to ask for a thing, whoever the request names. */
export const ASKING = setOf('give me, get me, hand me, sell me, buy, purchase, need');
export const BUYING = setOf('buy, purchase, sell me');
/** Before "my", these all ask to see it. */
export const LOOKING = setOf('check, what is, view');
/** They ask for a thing only after "I" or "can I". */
export const ASKING_AS_ONESELF = setOf('want, get, have, take, grab, order');

/** What comes before the verb of a request, under who is to act. */
export const LEAD_INS = headingsOf({
  speaker: `can i, could i, may i, can we, could we, let me, i want to, we want to, i need to,
    we need to, i wish to, i am here to, i came to, i am looking to, i am ready to, want to, need to,
    is it possible to, do you think i could, i was wondering if i could, mind if i`,
  listener: `can you, could you, would you, will you, i want you to, i need you to, go ahead and,
    can you go ahead and, do you think you could, i was wondering if you could`,
  both: 'lets',
});

/** Before any other verb these only say what the speaker will do, as in "I'll wait here". */
export const INTENTIONS = setOf('i will, we will, i think i will, i guess i will, i am going to');
export const DEALING = setOf(
  'get, have, take, grab, order, buy, sell, pay, rent, deposit, withdraw',
);
/** "Can you buy" is the opposite of "buy". */
export const SPEAKERS_VERBS = setOf('buy, purchase, sell, pay, rent, borrow, hire, join, quit');
/** "Can I wait here" is not "wait here". */
export const LISTENERS_VERBS =
  setOf(`wait, stay, come, follow, help, move, sit, stand, drive, dance,
  freeze, kneel, give, put, hold, drop`);
/** "Call me a taxi" is "call a taxi", but "pay me" is not "pay". */
export const FAVOURS = setOf('call, tell, find, book, make, pour, craft, cook, print, mix, bake');

export const HESITATIONS = setOf('uh, uhh, uhm, um, umm, er, erm, ah, hmm, hm, eh');
export const ASIDES = setOf(`please, just, like, kindly, really, quickly, also, actually, fucking,
  fuckin, freaking, damn, goddamn`);

export const FORMS_OF_ADDRESS =
  setOf(`man, bro, dude, mate, buddy, bud, pal, sir, maam, madam, boss,
  chief, doc, barkeep, my man, my guy, my dude, homie, fam, bruh, mister, amigo`);
/** Forms of address only after a pause: "help my friend" is not "help, my friend". */
export const PEOPLE = setOf(`doctor, nurse, officer, driver, bartender, mechanic, friend, my friend,
  brother`);

export const OPENERS = setOf(`hey, hi, hello, hiya, howdy, yo, oi, ay, hey there, hi there,
  hello there, good morning, good afternoon, good evening, morning, evening, excuse me, pardon me,
  sorry, okay, alright, all right, right, so, well, oh, yeah, yes, yep, sure, and, now, then, listen,
  come on, cmon, thanks, great, cool, how are you, how is it going, what is up, you know what,
  i am thirsty, i am hungry, i am starving`);

export const CLOSERS = setOf(`thanks, thanks a lot, thanks so much, thanks very much, cheers, now,
  right now, right away, real quick, quick, asap, already, today, then, too, as well, for me, for us,
  to go, there, okay, alright, lol, will you, would you, can you, could you, if you can, if you could,
  if you would, if possible, if you do not mind, if that is okay, when you can, that is all,
  how are you, how is it going, i am thirsty, i am hungry, i am starving`);

/** How a reason begins, as in "I'm hurt, can you heal me". */
export const REASONS = setOf('i am, we are, it is, my');
export const REPORTING =
  setOf(`say, says, said, saying, ask, asks, asked, asking, told, telling, like,
  goes, went, thinking, wondering, sign, reads, quoting, testing, practising, practicing, done`);

export const ARTICLES = setOf('a, an, the, some, any');
export const DETERMINERS = setOf('a, an, the, some, any, this, that, these, those, my, our');
export const CURRENCY = setOf('dollar, dollars, buck, bucks');
export const PRAISE = setOf('nice, cold, fresh, tasty');
export const PARTICLES = setOf('on, off, up, down, in, out, back, away');
export const PREPOSITIONS = setOf('to, from, for, with, without, at, by, into, about, over, than');

export const QUESTIONS = setOf('who, what, why, when, where, how, if');
/** They deny, postpone or leave open. */
export const DOUBTS = setOf(`no, not, never, dont, doesnt, didnt, cant, cannot, wont, wouldnt, isnt,
  nobody, nothing, nowhere, none, neither, nah, nope, without, except, instead, or, but, unless, maybe,
  later, tomorrow, yesterday, wait, cancel, actually, whatever, wherever, somewhere, anywhere`);

export const RETRACTIONS =
  /\b(never ?mind|nvm|jk|kidding|joking|no wait|wait no|actually no|i mean|(scratch|forget|cancel) (that|it))\b/;

/** No item that a script deals in is called by these. */
export const PRONOUNS =
  setOf(`i, me, you, your, he, him, his, she, her, it, we, us, they, them, their,
  is, are, was, and, all, every, everything, something, anything, few, many, more, half, several, lot`);

/** How a transcript describes a noise. */
export const NOISES =
  /[[(*]\s*(blank_audio|silence|music|noise|static|laugh|chuckl|cough|sigh|clears throat|sniff)\w*\s*[\])*]/gi;
