// Projects laid out as their frameworks' own generators and guides do it.
import { oneBlock } from '../../packages/cli/test/command.js';
import { testEachWay, tsconfig, under } from './support.js';

const DECORATORS = { experimentalDecorators: true, emitDecoratorMetadata: true, target: 'ES2023' };

const NEST = {
  'package.json': '{}',
  'tsconfig.json': tsconfig({
    ...DECORATORS,
    module: 'nodenext',
    outDir: './dist',
    baseUrl: './',
    strictNullChecks: true,
  }),
  'src/settings.ts': 'export interface Settings { count: number }',
  'src/prices.service.ts': `import { forwardRef, Inject, Injectable } from '@nestjs/common';
    import { Till } from './till.service';
    @Injectable() export class Prices { constructor(@Inject(forwardRef(() => Till)) readonly till: Till) {} tea() { return 3; } }`,
  'src/clock.service.ts':
    "import { Injectable } from '@nestjs/common'; @Injectable() export class Clock { hour = 9; }",
  'src/till.service.ts': `import { forwardRef, Inject, Injectable, Logger, LoggerService, OnModuleInit, Optional } from '@nestjs/common';
    import { ModuleRef } from '@nestjs/core';
    import { Clock } from 'src/clock.service';
    import { Prices } from './prices.service';
    import { Settings } from './settings';
    @Injectable() export class Till implements OnModuleInit {
      @Inject() readonly clock: Clock;
      constructor(
        @Inject(forwardRef(() => Prices)) private readonly prices: Prices,
        @Inject('SETTINGS') private readonly settings: Settings,
        readonly modules: ModuleRef,
        @Inject() readonly sameClock: Clock,
        @Optional() readonly logger?: LoggerService,
      ) {}
      onModuleInit() {}
      total() { return this.prices.tea() * this.settings.count; }
    }`,
  'src/till.service.spec.ts': oneBlock(
    `const providers = [Clock, Prices, Till, { provide: 'SETTINGS', useValue: { count: 2 } }];
     const app: TestingModule = await Test.createTestingModule({ providers }).compile();
     const till = app.get(Till);
     t.deepEqual([till.total(), till.clock.hour, till.sameClock.hour, till.modules.get(Till) === till], [6, 9, 9, true])`,
    "import { Test, TestingModule } from '@nestjs/testing'; import { Till } from './till.service'; import { Prices } from './prices.service'; import { Clock } from './clock.service';",
  ),
};

/** An ES module cannot name a class of its cycle in metadata, so TypeORM's guide wraps the type there. */
const typeorm = (type, related) => ({
  'package.json': JSON.stringify({ type }),
  'tsconfig.json': tsconfig({ ...DECORATORS, module: 'nodenext', target: 'ES2021' }),
  'kinds.ts': "export enum Role { Admin = 'admin' } export type Email = string;",
  'user.ts': `import { Column, Entity, OneToMany, PrimaryGeneratedColumn, Relation } from 'typeorm';
    import { Email, Role } from './kinds.js'; import { Photo } from './photo.js';
    @Entity() export class User {
      @PrimaryGeneratedColumn() id: number;
      @Column() role: Role;
      @Column() email: Email;
      @Column({ nullable: true }) seen: Date | null;
      @OneToMany(() => Photo, (photo) => photo.user, { cascade: true }) photos: Photo[];
    }`,
  'photo.ts': `import { Entity, ManyToOne, PrimaryGeneratedColumn, Relation } from 'typeorm'; import { User } from './user.js';
    @Entity() export class Photo {
      @PrimaryGeneratedColumn() id: number;
      @ManyToOne(() => User, (user) => user.photos) user: ${related};
    }`,
  'a.test.ts': oneBlock(
    `const db = await new DataSource({ type: 'sqljs', entities: [User, Photo], synchronize: true }).initialize();
     t.cleanup(() => db.destroy());
     await db.manager.save(Object.assign(new User(), { role: 'admin', email: 'a', photos: [new Photo()] }));
     const [photo] = await db.manager.find(Photo, { relations: { user: true } });
     t.deepEqual({ ...photo.user }, { id: 1, role: 'admin', email: 'a', seen: null })`,
    "import 'reflect-metadata'; import { DataSource } from 'typeorm'; import { User } from './user.js'; import { Photo } from './photo.js';",
  ),
});

const RENDER = "import { renderToStaticMarkup as render } from 'react-dom/server';";
const VITE = {
  'package.json': '{ "type": "module" }',
  'tsconfig.json':
    '{ "files": [], "references": [{ "path": "./tsconfig.app.json" }, { "path": "./tsconfig.node.json" }] }',
  'tsconfig.node.json': '{ "include": ["vite.config.ts"] }',
  'tsconfig.app.json': tsconfig(
    {
      module: 'ESNext',
      moduleResolution: 'bundler',
      verbatimModuleSyntax: true,
      jsx: 'react-jsx',
      paths: { '@/*': ['./src/*'] },
    },
    { include: ['src'] },
  ),
  'public/vite.svg': '<svg/>',
  'src/assets/react.svg': '<svg/>',
  'src/App.css': '.logo { color: red }',
  'src/App.tsx': `import { useState } from 'react'; import styled from 'styled-components';
    import dayjs from 'dayjs'; import utc from 'dayjs/plugin/utc';
    import reactLogo from '@/assets/react.svg'; import viteLogo from '/vite.svg'; import './App.css';
    dayjs.extend(utc);
    const Year = styled.b\`color: red\`;
    export default function App() {
      const [year] = useState(dayjs.utc(0).year());
      return <><a href={reactLogo} /><a href={viteLogo} /><Year>{year} {import.meta.env.MODE}</Year></>;
    }`,
  'src/App.test.tsx': oneBlock(
    't.match(render(<App />), /react.svg.*vite.svg.*>1970 test</)',
    `${RENDER} import App from './App.tsx';`,
  ),
};

const WITHOUT_TSCONFIG = {
  'badge.jsx': 'export const Badge = () => <b>new</b>;',
  'label.js': "import { Badge } from './badge'; export const Label = () => <i><Badge /></i>;",
  'a.test.jsx': oneBlock(
    "t.equal(render(<Label />), '<i><b>new</b></i>')",
    `${RENDER} import { Label } from './label.js';`,
  ),
};

testEachWay(
  'NestJS, TypeORM and React load as their guides write them',
  {
    ...under('nest', NEST),
    ...under('typeorm-cjs', typeorm('commonjs', 'User')),
    ...under('typeorm-esm', typeorm('module', 'Relation<User>')),
    ...under('vite', VITE),
    ...under('jsx', WITHOUT_TSCONFIG),
  },
  {
    packages: ['@nestjs', 'dayjs', 'react', 'react-dom', 'reflect-metadata', 'styled-components', 'typeorm'],
  },
);
