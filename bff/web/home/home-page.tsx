import type { ReactNode } from 'react';
import { SearchForm } from '../search/search-form.js';
import { useTitle } from '../ui/page.js';

export function HomePage(): ReactNode {
  useTitle('Find a flight');
  return (
    <>
      <div className="hero">
        <div className="container">
          <h1>Where to next?</h1>
          <p>Compare fares with their bags and refund terms in plain sight.</p>
        </div>
      </div>
      <div className="container home">
        <SearchForm />
      </div>
    </>
  );
}
