<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <navigation max-level="3">
        <nav class="menu">
            <navigation-links>
                <ul class="menu-level">
                    <navigation-link>
                        <li class="menu-entry">
                            <a class="menu-link">
                                <span class="menu-label"><navigation-link-label/></span>
                            </a>
                            <navigation-sublinks/>
                        </li>
                    </navigation-link>
                </ul>
            </navigation-links>
        </nav>
    </navigation>
</fragment-layout>
