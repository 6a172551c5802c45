<?xml version="1.0" encoding="UTF-8"?>
<page-layout extends="page.xml">
    <block name="main">
        <search-query>
            <form method="get" class="wrap search-page" with-role="search">
                <div class="search-top">
                    <h1><label for="search-terms"><show-document-title/></label></h1>
                    <div class="search-field">
                        <search-input id="search-terms"/>
                        <button type="submit" class="button"><show-text>search</show-text></button>
                    </div>
                    <pIfNotEmpty class="search-note"><search-errors/></pIfNotEmpty>
                </div>
                <div class="search-found">
                    <search-no-results>
                        <h2><show-text>search/none</show-text></h2>
                        <search-correction>
                            <p class="lead"><show-text>search/meant</show-text><space/><a><search-correction-terms/></a>?</p>
                        </search-correction>
                        <p><show-text>search/advice</show-text></p>
                    </search-no-results>
                    <search-results>
                        <h2 class="search-count"><show-text>search/results</show-text><space/><search-result-count/></h2>
                        <ul class="rows">
                            <search-result>
                                <li>
                                    <search-result-promoted>
                                        <strong class="promoted"><show-text>search/promoted</show-text></strong>
                                    </search-result-promoted>
                                    <h3><a><search-result-title/></a></h3>
                                    <pIfNotEmpty><search-result-summary/></pIfNotEmpty>
                                    <span class="search-detail"><search-result-type/></span>
                                </li>
                            </search-result>
                        </ul>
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
                    </search-results>
                </div>
                <div class="search-filters">
                    <search-filter>
                        <fieldset>
                            <legend>
                                <search-filter-is type="category"><show-text>search/category</show-text></search-filter-is>
                                <search-filter-is type="objectType"><show-text>search/type</show-text></search-filter-is>
                                <search-filter-is type="date"><show-text>search/date</show-text></search-filter-is>
                            </legend>
                            <search-filter-option>
                                <label>
                                    <search-filter-checkbox/>
                                    <search-filter-label/>
                                    <space/>
                                    <span class="search-detail"><search-filter-count/></span>
                                </label>
                            </search-filter-option>
                        </fieldset>
                    </search-filter>
                    <button type="submit" class="button"><show-text>search/filter</show-text></button>
                </div>
            </form>
        </search-query>
        <script type="module" src="bundle/suggestions.js"/>
    </block>
</page-layout>
