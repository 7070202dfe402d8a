const MOODS =
  'amber bold breezy dizzy early gentle jolly lucky misty nimble plucky rosy silver sunny swift wild';
const BIRDS =
  'crane curlew egret falcon finch heron kestrel lark magpie osprey owl petrel puffin robin tern wren';

/** Such as "jolly" and "heron": for a seed or a name that can be said aloud and typed. */
export function randomWords(): string[] {
  return [MOODS, BIRDS].map((list) => {
    const words = list.split(' ');
    return words[Math.floor(Math.random() * words.length)]!;
  });
}
