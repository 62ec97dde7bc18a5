import './styles/base.css';
import './styles/components.css';
import './styles/forms.css';
import { QueryClientProvider } from '@tanstack/react-query';
import { RouterProvider } from '@tanstack/react-router';
import { I18nProvider } from 'react-aria-components';
import { createRoot } from 'react-dom/client';
import { queryClient } from './api/cache';
import { language } from './messages/language';
import { router } from './router';

document.documentElement.lang = language;

// After an upgrade, a page that was left open asks for scripts that the server no longer has. Drafts survive the reload.
window.addEventListener('vite:preloadError', () => {
  if (navigator.onLine && performance.now() > 10_000) location.reload();
});

createRoot(document.getElementById('workspace') as HTMLElement).render(
  <I18nProvider locale={language}>
    <QueryClientProvider client={queryClient}>
      <RouterProvider router={router} />
    </QueryClientProvider>
  </I18nProvider>,
);
