import { useSelector } from 'react-redux'
import { gift, unsigned } from '../store/gift'
import { useAppDispatch, useAppSelector } from '../store/hooks'

export function GiftCard() {
  const dispatch = useAppDispatch()
  const message = useAppSelector((state) => state.cart.giftMessage)
  const shopper = useAppSelector((state) => state.visit.shopper)
  const { draft, problem } = useSelector(gift.selectSlice)
  const text = draft ?? unsigned(message, shopper)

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
        autoFocus
        aria-label="Message"
        placeholder="Your message"
        value={text}
        onChange={(event) => dispatch(gift.actions.edit(event.target.value))}
      />
      <button>Write the card</button>
      <div aria-live="polite">
        {problem && <p className="problem">{problem}</p>}
        <p className="muted">{message}</p>
      </div>
    </form>
  )
}
