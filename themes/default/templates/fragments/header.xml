<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <header class="site-header">
        <div class="wrap identity">
            <site-home-link><a class="brand"><show-site-name/></a></site-home-link>
            <if-not-application name="search">
                <search-link>
                    <form method="get" class="search-field" with-role="search">
                        <label class="unseen" for="site-search"><show-text>search/site</show-text></label>
                        <input id="site-search" type="search" name="terms" maxlength="200" placeholder="search/site"/>
                        <button type="submit" class="button"><show-text>search</show-text></button>
                    </form>
                </search-link>
            </if-not-application>
            <language-selector>
                <nav class="languages" with-label="languages">
                    <ul>
                        <language><li><a with-current="true"><language-name/></a></li></language>
                    </ul>
                </nav>
            </language-selector>
        </div>
        <navigation max-level="1">
            <navigation-links>
                <nav class="menu" with-label="menu/main">
                    <details class="wrap">
                        <summary><show-text>menu</show-text></summary>
                        <ul>
                            <navigation-link>
                                <li><a with-current="true"><navigation-link-label/></a></li>
                            </navigation-link>
                        </ul>
                    </details>
                </nav>
            </navigation-links>
        </navigation>
    </header>
</fragment-layout>
