// On a busy machine any patcher can be slow, so the clock stands still unless a test moves it.
let now = Date.now()
Date.now = () => now

export function spend(ms) {
  now += ms
}
