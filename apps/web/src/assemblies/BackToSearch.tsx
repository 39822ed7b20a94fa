import { Icon } from '../controls/Icon';
import { hrefOf } from '../shell/address';

export const BackToSearch = () => (
  <a className="back" href={hrefOf('assemblies')}>
    <Icon name="back" />
    Tested assemblies
  </a>
);
