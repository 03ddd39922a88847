import { lazy, type ReactNode } from 'react';
import { Link, Route, Switch } from 'wouter';
import { HomePage } from './home/home-page.js';
import { Layout } from './layout.js';
import { ResultsPage } from './search/results-page.js';
import { Empty, Page } from './ui/page.js';

/** bff/edge/site.ts lists these addresses too, so that each can be opened directly. */
export function App(): ReactNode {
  return (
    <Layout>
      <Switch>
        <Route path="/" component={HomePage} />
        <Route path="/search" component={ResultsPage} />
        <Route>
          <Page title="Page not found" width="narrow">
            <Empty icon="search" title="There is nothing at this address">
              <Link href="/" className="button primary">
                Search flights
              </Link>
            </Empty>
          </Page>
        </Route>
      </Switch>
    </Layout>
  );
}
