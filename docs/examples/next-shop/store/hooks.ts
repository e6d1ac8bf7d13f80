import { useDispatch, useSelector } from 'react-redux'
import type { AppStore, RootState } from '.'

export const useAppDispatch = useDispatch.withTypes<AppStore['dispatch']>()
export const useAppSelector = useSelector.withTypes<RootState>()
