<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <header>
        <site-home-link><a class="site-name"><show-site-name/></a></site-home-link>
        <navigation max-level="1">
            <nav with-label="menu" with-label-module="foundry">
                <navigation-links>
                    <ul class="tabs">
                        <navigation-link>
                            <li><a with-current="true"><navigation-link-label/></a></li>
                        </navigation-link>
                    </ul>
                </navigation-links>
            </nav>
        </navigation>
    </header>
</fragment-layout>
