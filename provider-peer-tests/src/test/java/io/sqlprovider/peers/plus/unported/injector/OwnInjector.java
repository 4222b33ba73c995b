package io.sqlprovider.peers.plus.unported.injector;

import com.baomidou.mybatisplus.core.injector.DefaultSqlInjector;

/** The place where applications add methods to every mapper. */
public class OwnInjector extends DefaultSqlInjector {}
