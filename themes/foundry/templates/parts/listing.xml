<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <category-children>
        <nav with-label="section-menu" with-label-module="foundry">
            <ul>
                <category-child>
                    <li><a><category-child-title/></a></li>
                </category-child>
            </ul>
        </nav>
    </category-children>
    <object-list id="pageList">
        <ul>
            <object-list-item><li><content-item mode="link"/></li></object-list-item>
        </ul>
    </object-list>
    <object-list id="itemList">
        <ul class="entries">
            <object-list-item><li><content-item mode="list"/></li></object-list-item>
        </ul>
        <paginator>
            <nav with-label="pages" with-label-module="foundry">
                <ul class="tabs">
                    <prev-page-link>
                        <li><a rel="prev"><show-text module="foundry">previous</show-text></a></li>
                    </prev-page-link>
                    <page-link>
                        <page-gap><li>…</li></page-gap>
                        <li><a with-current="true"><page-number/></a></li>
                    </page-link>
                    <next-page-link>
                        <li><a rel="next"><show-text module="foundry">next</show-text></a></li>
                    </next-page-link>
                </ul>
            </nav>
        </paginator>
    </object-list>
</fragment-layout>
