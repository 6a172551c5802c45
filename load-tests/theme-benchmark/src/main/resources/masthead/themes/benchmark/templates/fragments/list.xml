<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <object-list id="itemList">
        <ul class="entries">
            <object-list-item><li class="entry"><content-item mode="list"/></li></object-list-item>
        </ul>
        <paginator>
            <p class="pager">
                <prev-page-link><a><show-text>previous</show-text></a></prev-page-link>
                <span><current-page/>/<page-count/></span>
                <next-page-link><a><show-text>next</show-text></a></next-page-link>
            </p>
        </paginator>
    </object-list>
</fragment-layout>
