<?xml version="1.0" encoding="UTF-8"?>
<fragment-layout>
    <header>
        <navigation-home-link><a class="logo"><navigation-title/></a></navigation-home-link>
        <include file="fragments/languages.xml"/>
        <include file="fragments/menu.xml"/>
    </header>
</fragment-layout>
