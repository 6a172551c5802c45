<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <footer>
        <navigation max-level="2">
            <navigation-links>
                <ul>
                    <navigation-link>
                        <li><a><navigation-link-label/></a><navigation-sublinks/></li>
                    </navigation-link>
                </ul>
            </navigation-links>
        </navigation>
        <a href-static="/legal"><show-text>legal</show-text></a>
    </footer>
</fragment-layout>
