<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="breadcrumbs"><include file="fragments/breadcrumbs.xml"/></block>
    <block name="main">
        <div class="wrap page">
            <div class="content">
                <content-item/>
                <include file="fragments/filed-under.xml"/>
                <include file="parts/comments.xml"/>
            </div>
            <include file="fragments/section-menu.xml"/>
        </div>
    </block>
</page-layout>
