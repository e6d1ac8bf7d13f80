import { Cart } from '../components/Cart'
import { Corrections } from '../components/Corrections'
import { Header } from '../components/Header'
import { PatchPanel } from '../components/PatchPanel'
import { Shelf } from '../components/Shelf'
import { StoreProvider } from '../components/StoreProvider'

type Props = { searchParams: Promise<{ shopper?: string | string[] }> }

export default async function Page({ searchParams }: Props) {
  const { shopper } = await searchParams
  return (
    <StoreProvider shopper={(typeof shopper === 'string' && shopper.trim()) || 'guest'}>
      <Header />
      <Corrections />
      <main>
        <Shelf />
        <Cart />
        <PatchPanel />
      </main>
    </StoreProvider>
  )
}
