<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <divIfNotEmpty class="section-menu">
        <nav with-label="menu/section">
            <navigation min-level="2" max-level="2">
                <navigation-links><h2><show-text>menu/section</show-text></h2></navigation-links>
            </navigation>
            <navigation min-level="2">
                <navigation-links>
                    <ul>
                        <navigation-link>
                            <li>
                                <a with-current="true"><navigation-link-label/></a>
                                <navigation-sublinks/>
                            </li>
                        </navigation-link>
                    </ul>
                </navigation-links>
            </navigation>
        </nav>
    </divIfNotEmpty>
</fragment-layout>
