<?xml version="1.0" encoding="UTF-8"?>
<!-- A category or a folder. -->
<page-layout extends="page.xml">
    <block name="breadcrumbs"><include file="fragments/breadcrumbs.xml"/></block>
    <block name="main">
        <div class="wrap page">
            <div class="content">
                <include file="fragments/introduction.xml"/>
                <category-children>
                    <h2 class="unseen"><show-text>list/topics</show-text></h2>
                    <include file="fragments/tiles.xml"/>
                </category-children>
                <include file="fragments/list.xml"/>
                <include file="parts/comments.xml"/>
            </div>
            <include file="fragments/section-menu.xml"/>
        </div>
    </block>
</page-layout>
