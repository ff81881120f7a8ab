/** fae -f even-a.yml -p even.ts */
export default function hasEvenAs(_word: string, letters: string[]): boolean {
  return letters.filter((letter) => letter === "a").length % 2 === 0;
}
