<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <object-list id="itemList">
        <h2 class="unseen"><show-text>list/pages</show-text></h2>
        <ul class="rows">
            <object-list-item><content-item mode="list"/></object-list-item>
        </ul>
        <include file="fragments/pager.xml"/>
    </object-list>
    <object-list id="itemList" hide-empty-list="false">
        <no-content><p class="empty"><show-text>list/empty</show-text></p></no-content>
    </object-list>
</fragment-layout>
