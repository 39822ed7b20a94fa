import { cell } from '../cell';
import { Icon } from '../controls/Icon';
import { hrefOf } from '../shell/address';

/** The address of the search that was last shown. */
export const lastSearch = cell(hrefOf('assemblies'));

export const BackToSearch = () => (
  <a className="back" href={lastSearch.use()}>
    <Icon name="back" />
    Tested assemblies
  </a>
);
