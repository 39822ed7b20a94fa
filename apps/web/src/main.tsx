import { createRoot } from 'react-dom/client';
import { App } from './shell/App';
import './styles/index.css';

// A dropped file would otherwise replace the app in this tab.
for (const type of ['dragover', 'drop']) addEventListener(type, (event) => event.preventDefault());

const container = document.getElementById('app');
if (container) createRoot(container).render(<App />);
