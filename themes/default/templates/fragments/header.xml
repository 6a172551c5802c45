<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <header class="site-header">
        <div class="wrap identity">
            <site-home-link><a class="brand"><show-site-name/></a></site-home-link>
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
