import { useState } from 'react'
import { useSelector } from 'react-redux'
import { gift } from '../store/gift'
import { useAppDispatch } from '../store/hooks'

export default function GiftCard() {
  const dispatch = useAppDispatch()
  const { message, problem } = useSelector(gift.selectSlice)
  const [text, setText] = useState('')

  return (
    <form
      className="gift"
      aria-label="Gift card"
      onSubmit={(event) => {
        event.preventDefault()
        dispatch(gift.actions.write(text))
      }}
    >
      <input
        required
        aria-label="Message"
        placeholder="Your message"
        value={text}
        onChange={(event) => setText(event.target.value)}
      />
      <button>Write the card</button>
      <p className={problem ? 'notice' : 'muted'}>{problem || message}</p>
    </form>
  )
}
