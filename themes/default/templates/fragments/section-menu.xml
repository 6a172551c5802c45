<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <divIfNotEmpty class="section-menu">
        <nav with-label="menu/section">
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
