<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <object-list id="itemList">
        <paginator>
            <nav class="pager" with-label="pager">
                <prev-page-link><a rel="prev"><show-text>pager/previous</show-text></a></prev-page-link>
                <ul>
                    <page-link around="1">
                        <li>
                            <a with-current="true">
                                <span class="unseen"><show-text>pager/page</show-text><space/></span>
                                <page-number/>
                            </a>
                        </li>
                        <page-gap><li class="gap" aria-hidden="true">…</li></page-gap>
                    </page-link>
                </ul>
                <next-page-link><a rel="next"><show-text>pager/next</show-text></a></next-page-link>
            </nav>
        </paginator>
    </object-list>
</fragment-layout>
