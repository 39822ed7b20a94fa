import { address } from '../shell/address';
import { RecordForm } from './RecordForm';
import { RecordImport } from './RecordImport';
import { RecordPage } from './RecordPage';
import { Search } from './Search';

export function AssembliesScreen() {
  const { item, query } = address.use();
  if (item) return <RecordPage key={item} id={item} editing={query.has('edit')} />;
  if (query.has('add')) return <RecordForm />;
  return query.has('import') ? <RecordImport /> : <Search />;
}
